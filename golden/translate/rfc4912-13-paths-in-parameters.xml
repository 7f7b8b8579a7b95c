<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Parcels">

  <namedClass name="GOODS">
    <class>
      <valueField name="code" unique="true" type="asnx:INTEGER"/>
      <typeField name="Content"/>
    </class>
  </namedClass>

  <namedObjectSet name="Goods" class="GOODS">
    <objectSet>
      <union>
        <object>
          <field name="code" literalValue="1"/>
          <field name="Content" type="asnx:NULL"/>
        </object>
        <object>
          <field name="code" literalValue="2"/>
          <field name="Content" type="asnx:REAL"/>
        </object>
      </union>
    </objectSet>
  </namedObjectSet>

  <namedType name="Near">
    <type>
      <sequence>
        <element name="code">
          <type>
            <constrained>
              <type>
                <fromClass class="GOODS" fieldName="code"/>
              </type>
              <table objectSet="Goods"/>
            </constrained>
          </type>
        </element>
        <element name="crate">
          <type>
            <sequence>
              <element name="code">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="GOODS" fieldName="code"/>
                    </type>
                    <table objectSet="Goods"/>
                  </constrained>
                </type>
              </element>
              <element name="load">
                <type explicit="true">
                  <constrained>
                    <type>
                      <fromClass class="GOODS" fieldName="Content"/>
                    </type>
                    <table objectSet="Goods">
                      <restrictBy>../../code</restrictBy>
                    </table>
                  </constrained>
                </type>
              </element>
            </sequence>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Deep">
    <type>
      <sequence>
        <element name="code">
          <type>
            <constrained>
              <type>
                <fromClass class="GOODS" fieldName="code"/>
              </type>
              <table objectSet="Goods"/>
            </constrained>
          </type>
        </element>
        <element name="stack">
          <type>
            <sequenceOf>
              <element name="item" identifier="">
                <type>
                  <sequence>
                    <element name="layer">
                      <type explicit="true">
                        <sequence>
                          <element name="code">
                            <type>
                              <constrained>
                                <type>
                                  <fromClass class="GOODS" fieldName="code"/>
                                </type>
                                <table objectSet="Goods"/>
                              </constrained>
                            </type>
                          </element>
                          <element name="load">
                            <type explicit="true">
                              <constrained>
                                <type>
                                  <fromClass class="GOODS" fieldName="Content"/>
                                </type>
                                <table objectSet="Goods">
                                  <restrictBy>../../../../code</restrictBy>
                                </table>
                              </constrained>
                            </type>
                          </element>
                        </sequence>
                      </type>
                    </element>
                  </sequence>
                </type>
              </element>
            </sequenceOf>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Order">
    <type>
      <sequence>
        <element name="bill">
          <type>
            <sequence>
              <element name="code">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="GOODS" fieldName="code"/>
                    </type>
                    <table objectSet="Goods"/>
                  </constrained>
                </type>
              </element>
              <element name="crate">
                <type>
                  <sequence>
                    <element name="code">
                      <type>
                        <constrained>
                          <type>
                            <fromClass class="GOODS" fieldName="code"/>
                          </type>
                          <table objectSet="Goods"/>
                        </constrained>
                      </type>
                    </element>
                    <element name="load">
                      <type explicit="true">
                        <constrained>
                          <type>
                            <fromClass class="GOODS" fieldName="Content"/>
                          </type>
                          <table objectSet="Goods">
                            <restrictBy>../../code</restrictBy>
                          </table>
                        </constrained>
                      </type>
                    </element>
                  </sequence>
                </type>
              </element>
              <element name="extra">
                <type ref="asnx:NULL" explicit="true"/>
              </element>
            </sequence>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Train">
    <type>
      <sequence>
        <element name="code">
          <type>
            <constrained type="asnx:INTEGER">
              <range>
                <minInclusive literalValue="1"/>
                <maxInclusive literalValue="4"/>
              </range>
              <extension/>
            </constrained>
          </type>
        </element>
        <element name="chain">
          <type>
            <sequence>
              <element name="code">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="GOODS" fieldName="code"/>
                    </type>
                    <table objectSet="Goods"/>
                  </constrained>
                </type>
              </element>
              <element name="content">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="GOODS" fieldName="Content"/>
                    </type>
                    <table objectSet="Goods">
                      <restrictBy>../code</restrictBy>
                    </table>
                  </constrained>
                </type>
              </element>
              <element name="links">
                <type>
                  <constrained>
                    <type>
                      <sequenceOf>
                        <element name="item" identifier="">
                          <type ancestor="3"/>
                        </element>
                      </sequenceOf>
                    </type>
                    <size>
                      <range>
                        <minInclusive literalValue="0"/>
                        <maxInclusive literalValue="2"/>
                      </range>
                      <extension>
                        <literalValue>5</literalValue>
                      </extension>
                    </size>
                  </constrained>
                </type>
              </element>
              <extension/>
            </sequence>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
