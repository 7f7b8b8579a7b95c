<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Chains">

  <namedType name="A">
    <type>
      <sequence>
        <element name="link">
          <type ref="asnx:NULL" explicit="true"/>
        </element>
        <optional>
          <element name="next">
            <type ancestor="1"/>
          </element>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedType name="B">
    <type>
      <tagged tagClass="private" number="0">
        <type>
          <sequence>
            <element name="link">
              <type>
                <tagged number="0">
                  <type ref="asnx:NULL" explicit="true"/>
                </tagged>
              </type>
            </element>
            <optional>
              <element name="next">
                <type>
                  <tagged number="1">
                    <type ancestor="2"/>
                  </tagged>
                </type>
              </element>
            </optional>
          </sequence>
        </type>
      </tagged>
    </type>
  </namedType>

  <namedType name="C">
    <type>
      <choice>
        <element name="link">
          <type ref="asnx:NULL" explicit="true"/>
        </element>
        <element name="next">
          <type>
            <setOf minSize="1" maxSize="2">
              <element name="item" identifier="">
                <type ancestor="2"/>
              </element>
            </setOf>
          </type>
        </element>
      </choice>
    </type>
  </namedType>

  <namedType name="D">
    <type>
      <choice>
        <element name="link">
          <type ref="asnx:NULL" explicit="true"/>
        </element>
        <element name="next">
          <type>
            <constrained>
              <type>
                <setOf>
                  <element name="item" identifier="">
                    <type ancestor="3"/>
                  </element>
                </setOf>
              </type>
              <size>
                <literalValue>2</literalValue>
              </size>
            </constrained>
          </type>
        </element>
      </choice>
    </type>
  </namedType>

  <namedType name="E">
    <type>
      <tagged tagClass="application" number="1">
        <type>
          <sequence>
            <element name="link">
              <type ref="asnx:NULL" explicit="true"/>
            </element>
            <optional>
              <element name="next">
                <type>
                  <prefixed>
                    <XER>
                      <untagged/>
                    </XER>
                    <type>
                      <constrained>
                        <type ancestor="4"/>
                        <withComponents partial="true">
                          <element name="next" use="absent"/>
                        </withComponents>
                      </constrained>
                    </type>
                  </prefixed>
                </type>
              </element>
            </optional>
          </sequence>
        </type>
      </tagged>
    </type>
  </namedType>

  <namedType name="F">
    <type>
      <sequence>
        <element name="link">
          <type ref="asnx:NULL" explicit="true"/>
        </element>
        <element name="inner">
          <type>
            <choice>
              <element name="self">
                <type ancestor="1"/>
              </element>
              <element name="outer">
                <type ancestor="2"/>
              </element>
              <element name="end" type="asnx:NULL"/>
            </choice>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="G">
    <type>
      <sequence>
        <element name="first">
          <type>
            <sequence>
              <element name="link">
                <type ref="asnx:REAL" explicit="true"/>
              </element>
              <optional>
                <element name="next">
                  <type ancestor="1"/>
                </element>
              </optional>
            </sequence>
          </type>
        </element>
        <element name="second">
          <type>
            <sequence>
              <element name="link">
                <type ref="asnx:REAL" explicit="true"/>
              </element>
              <optional>
                <element name="next">
                  <type ancestor="1"/>
                </element>
              </optional>
            </sequence>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="H">
    <type>
      <sequence>
        <element name="link">
          <type explicit="true">
            <sequence>
              <element name="link">
                <type ref="asnx:BOOLEAN" explicit="true"/>
              </element>
              <optional>
                <element name="next">
                  <type ancestor="1"/>
                </element>
              </optional>
            </sequence>
          </type>
        </element>
        <optional>
          <element name="next">
            <type ancestor="1"/>
          </element>
        </optional>
      </sequence>
    </type>
  </namedType>

</asnx:module>
