<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Buyer">

  <import name="Seller"/>

  <namedType name="Placed">
    <type>
      <expanded name="Order">
        <module name="Seller"/>
        <type>
          <sequence>
            <optional>
              <element name="tagged">
                <type>
                  <tagged number="0" type="asnx:INTEGER"/>
                </type>
              </element>
              <default>
                <value>
                  <expanded literalValue="1">
                    <module name="Buyer"/>
                  </expanded>
                </value>
              </default>
            </optional>
            <optional>
              <element name="constrained">
                <type>
                  <tagged number="1">
                    <type>
                      <constrained type="asnx:INTEGER">
                        <literalValue>2</literalValue>
                      </constrained>
                    </type>
                  </tagged>
                </type>
              </element>
              <default>
                <value>
                  <expanded literalValue="2">
                    <module name="Buyer"/>
                  </expanded>
                </value>
              </default>
            </optional>
            <optional>
              <element name="selected">
                <type>
                  <tagged number="2">
                    <type>
                      <selection element="dozen" type="Unit"/>
                    </type>
                  </tagged>
                </type>
              </element>
              <default>
                <value>
                  <expanded literalValue="3">
                    <module name="Buyer"/>
                  </expanded>
                </value>
              </default>
            </optional>
            <optional>
              <element name="field">
                <type>
                  <tagged number="3">
                    <type>
                      <fromClass class="GOODS" fieldName="count"/>
                    </type>
                  </tagged>
                </type>
              </element>
              <default>
                <value>
                  <expanded literalValue="4">
                    <module name="Buyer"/>
                  </expanded>
                </value>
              </default>
            </optional>
            <optional>
              <element name="instance">
                <type>
                  <tagged number="4">
                    <type>
                      <expanded name="Upto">
                        <module name="Wholesaler"/>
                        <type>
                          <constrained type="asnx:INTEGER">
                            <range>
                              <minInclusive literalValue="0"/>
                              <maxInclusive>
                                <value>
                                  <expanded literalValue="9">
                                    <module name="Seller"/>
                                  </expanded>
                                </value>
                              </maxInclusive>
                            </range>
                          </constrained>
                        </type>
                      </expanded>
                    </type>
                  </tagged>
                </type>
              </element>
              <default>
                <value>
                  <expanded literalValue="5">
                    <module name="Buyer"/>
                  </expanded>
                </value>
              </default>
            </optional>
          </sequence>
        </type>
      </expanded>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Seller"
             tagDefault="implicit">

  <namedClass name="GOODS">
    <class>
      <valueField name="count" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedType name="Unit">
    <type>
      <choice>
        <element name="dozen" type="asnx:INTEGER"/>
      </choice>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Wholesaler"
             tagDefault="explicit"/>
</modules>
