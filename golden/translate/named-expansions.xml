<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Named">

  <namedType name="Panel">
    <type>
      <sequence>
        <element name="main">
          <type>
            <expanded name="Switch">
              <module name="Named"/>
              <type>
                <choice>
                  <element name="off" type="asnx:NULL"/>
                  <element name="on">
                    <type ref="asnx:BOOLEAN" explicit="true"/>
                  </element>
                </choice>
              </type>
            </expanded>
          </type>
        </element>
        <element name="lamps">
          <type>
            <expanded name="Switches">
              <module name="Named"/>
              <type>
                <constrained>
                  <type>
                    <sequenceOf>
                      <element name="item" identifier="">
                        <type>
                          <expanded name="Switch">
                            <module name="Named"/>
                            <type>
                              <choice>
                                <element name="off" type="asnx:NULL"/>
                                <element name="on">
                                  <type explicit="true">
                                    <expanded>
                                      <module name="Named"/>
                                      <type ref="asnx:INTEGER" explicit="true"/>
                                    </expanded>
                                  </type>
                                </element>
                              </choice>
                            </type>
                          </expanded>
                        </type>
                      </element>
                    </sequenceOf>
                  </type>
                  <size>
                    <range>
                      <minInclusive literalValue="1"/>
                      <maxInclusive>
                        <value>
                          <expanded literalValue="4">
                            <module name="Named"/>
                          </expanded>
                        </value>
                      </maxInclusive>
                    </range>
                  </size>
                </constrained>
              </type>
            </expanded>
          </type>
        </element>
        <element name="fans">
          <type>
            <expanded name="Switches">
              <module name="Named"/>
              <type>
                <constrained>
                  <type>
                    <sequenceOf>
                      <element name="item" identifier="">
                        <type>
                          <expanded name="Switch">
                            <module name="Named"/>
                            <type>
                              <choice>
                                <element name="off" type="asnx:NULL"/>
                                <element name="on">
                                  <type explicit="true">
                                    <expanded>
                                      <module name="Named"/>
                                      <type ref="asnx:REAL" explicit="true"/>
                                    </expanded>
                                  </type>
                                </element>
                              </choice>
                            </type>
                          </expanded>
                        </type>
                      </element>
                    </sequenceOf>
                  </type>
                  <size>
                    <range>
                      <minInclusive literalValue="1"/>
                      <maxInclusive>
                        <value>
                          <expanded literalValue="2">
                            <module name="Named"/>
                          </expanded>
                        </value>
                      </maxInclusive>
                    </range>
                  </size>
                </constrained>
              </type>
            </expanded>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
